"""What a drawing shows is read back from its SVG."""

import math
import re
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest

from calorifuge import DeclarationError
from calorifuge.figures import Circuit, CrossSection, Fin, Layer, Mark, Parallel, Plate, Radiation
from core.check.draws import _faults_in_circuit, draw_cases
from core.explore.positions import opening_field, positions, standing
from core.model.drawings import Drawing
from core.render.drawings.colours import BANDS, ColourScale
from core.render.drawings.draw import drawing_svg, frame_of, thumbnail_svg
from core.render.drawings.layout import TILE
from core.render.drawings.lettering import spread
from core.render.drawings.svg import WIDTH
from core.render.live import slider_for
from core.render.sheet import Sheet
from core.solve.cases import solve_case
from core.values.units import CELSIUS
from tests.core.render import gallery
from tests.core.render.gallery import GALLERY
from tests.support import EXERCISES, mostly_slow

DRAWN = {id: each for id, each in (GALLERY | EXERCISES).items() if isinstance(each.figure, Drawing)}


def drawn(id, **given):
    return drawing_svg(solve_case(DRAWN[id], given), DRAWN[id].figure, "en")


def radii(svg):
    return sorted({float(r) for r in re.findall(r'<circle r="([\d.]+)" fill="#\w{6}"/>', svg)})


def arrows(svg):
    """Those on the picture: where each starts, its angle and its length."""
    groups = "".join(re.findall(r'paint-order="stroke">(.*?)</g>', svg))
    found = re.findall(
        r'L([\d.]+) 0 [^"]*" transform="translate\((\S+) (\S+?)\)(?:rotate\((\S+?)\))?"', groups
    )
    return [(float(x), float(y), math.radians(float(turn or 0)), float(size)) for size, x, y, turn in found]


def rgb(colour):
    return np.array(list(bytes.fromhex(colour[1:])))


def test_isotherms_are_in_geometric_progression_in_a_tube():
    rings = np.array(radii(drawn("pipe-insulation", thickness_1="60 mm"))[2:-1])
    assert len(rings) >= BANDS - 2
    assert np.diff(np.log(rings)) == pytest.approx(np.diff(np.log(rings)).mean(), rel=0.05)


def test_isotherms_are_evenly_spaced_in_the_inverse_radius_in_a_sphere():
    rings = np.array(radii(drawn("tank", e_2="300 mm")))
    assert 1 / rings == pytest.approx(np.linspace(3 / 90, 1 / 90, BANDS + 1), rel=0.005)


def test_isotherms_are_evenly_spaced_in_the_square_of_the_radius_in_a_wire():
    steps = np.diff(np.array(radii(drawn("wire"))[:-1]) ** 2)
    assert steps == pytest.approx(steps.mean(), rel=0.03)


def test_a_wall_prints_the_temperatures_of_its_faces():
    flux = 25 / (1 / 8 + 0.015 / 0.5 + 0.1 / 0.04 + 0.2 / 0.8 + 1 / 25)
    assert f">{20 - flux / 8:.1f}\u00a0°C<" in drawn("wall")
    assert f">−{5 - flux / 25:.1f}\u00a0°C<" in drawn("wall")


@pytest.mark.parametrize("air", [-10, 15, 20, 28, 40])
def test_hot_water_is_red_and_cold_water_blue_whatever_the_air(air):
    def colour(water):
        return rgb(ColourScale(*sorted([air + 273.15, water + 273.15]), CELSIUS).colour(water + 273.15))

    assert colour(70)[0] - colour(70)[2] > 120
    assert colour(6)[2] - colour(6)[0] > 50


@pytest.mark.parametrize("ends", [(293.15, 500), (200, 293.15)])
def test_each_side_of_the_scale_is_ordered_by_lightness_alone(ends):
    colours = [colour for _, colour in ColourScale(*ends, CELSIUS).bands(ends)]
    steps = np.diff([rgb(colour) @ [0.2126, 0.7152, 0.0722] for colour in colours])
    assert (steps * (1 if ends[0] < 293 else -1) > 0).all()


def test_arrows_leave_a_hot_pipe_enter_a_cold_one_and_vanish_between():
    def outwards(T_pipe):
        found = arrows(drawn("critical-radius", T_pipe=T_pipe))
        return {x * math.cos(turn) + y * math.sin(turn) > 0 for x, y, turn, _ in found}

    assert (outwards("66"), outwards("6"), outwards("21")) == ({True}, {False}, set())


def test_arrows_follow_the_temperatures_when_the_flow_is_a_magnitude():
    assert all(x * math.cos(turn) + y * math.sin(turn) < 0 for x, y, turn, _ in arrows(drawn("tank")))
    assert len(arrows(drawn("tank"))) == 8


def dragged(id, name, values):
    exercise = DRAWN[id]
    cases = [solve_case(exercise, {name: value}) for value in values]
    frame = frame_of(cases, exercise.figure, "en")
    return [drawing_svg(case, exercise.figure, "en", frame=frame) for case in cases]


def test_a_dragged_sleeve_grows_stays_large_and_to_scale_and_its_arrows_peak():
    sleeves = (0.007, 0.009, 0.018, 0.12)
    svgs = dragged("critical-radius", "r_sleeve_a", sleeves)
    outer = [radii(each)[-1] for each in svgs]
    assert outer == sorted(set(outer))
    assert 2 * outer[2] > 0.55 * TILE  # at the critical radius
    assert [radii(each)[-1] / radii(each)[0] for each in svgs] == pytest.approx(
        np.array(sleeves) / 0.006, rel=0.01
    )
    assert np.argmax([arrows(each)[0][3] for each in svgs]) == 2


def body_share(svg):
    """How much of the picture's width the solids take, or a round mark outside them."""
    if circles := re.findall(r'<circle r="([\d.]+)"|"M([\d.]+) 0a', svg):
        return 2 * max(float(disc or mark) for disc, mark in circles) / TILE
    boxes = np.array(re.findall(r'"M(\S+) (\S+)H(\S+)V(\S+)H\S+z" fill="none"', svg), dtype=float)
    return max(np.ptp(boxes[:, ::2]) / WIDTH, np.ptp(boxes[:, 1::2]) / TILE * (len(boxes) == 1))


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_along_the_slider_the_body_stays_large_in_one_view_box_that_fits_a_phone(id):
    case = solve_case(EXERCISES[id], {})
    field, figure = opening_field(case), case.exercise.figure
    slider = slider_for(
        case, field, positions(case, field, standing(case, field)), "fr", standing(case, field)
    )
    svgs = [each.drawing for each in slider.every_position() if each.drawing]
    [box] = {fromstring(each).get("viewBox") for each in svgs}
    assert box.startswith(f"0 0 {WIDTH} ") and int(box.split()[-1]) * 360 / WIDTH <= 260
    if isinstance(figure, CrossSection | Fin | Plate):
        assert min(map(body_share, svgs)) > 0.37


def test_the_scale_bar_measures_the_body():
    svg = drawn("critical-radius", r_sleeve_a="5 cm")
    pixels, centimetres = re.search(r'v7h([\d.]+)v-7".*?>(\d+)\u00a0cm<', svg).groups()
    assert radii(svg)[-1] / float(pixels) * float(centimetres) == pytest.approx(5, rel=0.01)


@pytest.mark.parametrize("id", DRAWN)
def test_without_results_there_is_no_scale_legend_or_mark(id):
    svg = drawing_svg(solve_case(DRAWN[id], {}), DRAWN[id].figure, "en", with_results=False)
    for sign in ("v7h", 'stroke-width="11"', 'stroke-dasharray="5 4"'):
        assert sign not in svg and sign in drawn("critical-radius")


def test_a_layer_of_no_thickness_is_not_drawn_whatever_the_rounding_of_the_others():
    for thickness in range(100, 130, 5):
        assert "Layer 3" not in drawn("thermal-bridge", mixed_thickness=f"{thickness} mm")


def test_a_case_keeps_its_colours_beside_much_hotter_positions():
    mild, _ = dragged("wire", "power", ("400", "400000"))
    assert len(radii(mild)) >= BANDS // 4


def test_the_ground_is_drawn_only_as_deep_as_something_happens():
    def deepest_ruled(svg):
        return re.findall(r'"end" font-size="14">(\d[^<]*m)<', svg)[-1]

    # After 30 s the diffusion length is 2 mm, and a daily wave is damped over 6 cm.
    assert deepest_ruled(drawn("frost-depth", time="30 s")) == "15\u00a0mm"
    assert deepest_ruled(drawn("ground-wave", period="1 d")) == "0.6\u00a0m"


@pytest.mark.parametrize(
    ("id", "name"), [("wall", "T_in"), ("shield", "T_hot"), ("stream", "T_hot"), ("upright", "T_hot")]
)
def test_the_arrow_beside_the_flow_points_as_the_heat_goes(id, name):
    def turn(svg):
        return int(re.findall(r'translate\(\d+ \d+\)(?:rotate\((\S+?)\))?"/><text', svg)[-1] or 0)

    hot, cold = drawn(id, **{name: "200"}), drawn(id, **{name: "-100"})
    assert (turn(hot), turn(cold)) == ((-90, 90) if id == "stream" else (0, 180))
    assert all(math.radians(turn(svg)) == each[2] for svg in (hot, cold) for each in arrows(svg))
    assert "| = " in cold and "| = " not in hot  # a minus sign would turn the arrow round again


def test_on_one_frame_a_long_list_keeps_first_values_and_those_that_move():
    [svg, _] = dragged("composite-wall", "conductivity_2", ("0.03", "0.05"))
    assert "= 20\u00a0mm" in svg and "= 0.03\u00a0W" in svg
    assert (svg.count("W/(m·K)"), drawn("composite-wall").count("W/(m·K)")) == (1, 3)


def test_a_dragged_fin_shows_the_mark_that_it_nearly_reaches():
    short, nearly, _ = dragged("pin-fin", "length", ("100", "700", "860"))
    assert "Useful length" in nearly and "Useful length" not in short


def test_no_arrow_crosses_an_exchanger_where_its_streams_are_at_one_temperature():
    def arrows(area):
        exercise = EXERCISES["exchanger-rating"]
        case = solve_case(exercise, {"arrangement": "parallel", "area": area})
        return drawing_svg(case, exercise.figure, "en").count("rotate(90)") - 1  # the one beside Φ

    assert (arrows("15"), arrows("200")) == (5, 1)  # the gap falls as exp(-32.6 x)


def test_the_cold_stream_of_an_exchanger_turns_round_in_parallel_flow():
    def on_the_left(svg):
        return re.search(r'<text x="1" y="160">.*?([\d.]+)\u00a0°C', svg)[1]

    assert on_the_left(drawn("exchanger")) == "51.67"
    assert on_the_left(drawn("exchanger", arrangement="parallel")) == "25"


@pytest.mark.parametrize("id", DRAWN)
def test_any_case_gives_sound_svg_with_no_id(id):
    exercise = DRAWN[id]
    cases = draw_cases(exercise, count=12 if id == "pipe-insulation" else 40)
    for position in np.flatnonzero(np.broadcast_to(cases.valid, cases.shape)):
        svg = drawing_svg(cases.at(position), exercise.figure, "fr")
        fromstring(svg)
        assert not re.search(r'\bid=|url\(|\bnan\b|\binf\b|r="-|--\d', svg)
    assert "<text" not in thumbnail_svg(cases.at(0), exercise.figure)


@pytest.mark.parametrize("id", sorted(GALLERY.keys() & DRAWN.keys()))
def test_on_a_sheet_only_the_words_depend_on_the_temperatures(id):
    exercise = DRAWN[id]
    name = next(each.name for each in exercise.inputs if each.unit.is_temperature_scale)

    def picture(value):
        sheet = Sheet.of(solve_case(exercise, {name: value}))
        return re.sub("<text.*?</text>", "", drawing_svg(sheet, sheet.drawing, "en"))

    assert picture(200.0) == picture(900.0)
    assert drawn(id, **{name: 200.0}) != drawn(id, **{name: 900.0})


@pytest.mark.parametrize(("id", "name"), [("fin", "length"), ("quench", "time"), ("stream", "velocity")])
def test_a_profile_keeps_its_legend_and_its_height_under_the_slider(id, name):
    case, field = solve_case(GALLERY[id], {}), GALLERY[id].fields[name]
    slider = slider_for(
        case, field, tuple(case[field] * each for each in (0.2, 0.5, 1, 3)), "en", standing(case, field)
    )
    svgs = [position.drawing for position in slider.every_position()]
    assert len(set(svgs)) == 4
    assert (
        len({re.search('viewBox="(.*?)".*(<g stroke-width="11">.*?</g>)', svg).groups() for svg in svgs}) == 1
    )


def test_a_drawing_with_no_temperature_has_no_legend_and_no_arrow():
    plain = CrossSection(Layer("metal", gallery.radius, en="Pipe"), Layer("air", en="Air"), en="Plain")
    svg = drawing_svg(solve_case(GALLERY["tank"], {}), plain, "en")
    assert "°C" not in svg
    assert not arrows(svg)


def test_check_adds_the_conductances_of_parallel_branches():
    def faults(link):
        circuit = Circuit(gallery.faces[0], link, gallery.faces[1], flow=gallery.bridged, en="C")
        return len(list(_faults_in_circuit(solve_case(GALLERY["branches"], {}), circuit)))

    assert faults(Parallel(gallery.R_wool, gallery.R_stud)) == 0
    assert faults(Parallel(gallery.R_wool, [gallery.R_stud, gallery.R_wool])) == 1
    assert faults(gallery.R_wool) == 1


@pytest.mark.parametrize(
    ("declare", "said"),
    [
        (lambda: Layer("metal", "1 m", temperature=gallery.radius, en="A"), "a temperature is wanted"),
        (lambda: Layer("air", temperature=("1 °C", "2 °C"), en="A"), "two if it has a size"),
        (lambda: CrossSection(gallery.PLATE, Layer("wood", share=0.1, en="B"), en="C"), "after a flat layer"),
        (lambda: CrossSection(gallery.PLATE, shape=gallery.arrangement, en="C"), "a shape is one of"),
        (lambda: CrossSection(gallery.PLATE, scale=gallery.swing, en="C"), "cannot mix"),
        (lambda: Fin(gallery.AIR, thickness="1 mm", en="F"), "one layer with a size"),
        (lambda: Radiation(gallery.PLATE, en="R"), "with no size"),
        (lambda: Parallel("R"), "two or three branches"),
        (
            lambda: gallery.show(
                "bad", CrossSection(gallery.PLATE, Mark(gallery.x), over=gallery.x, en="C"), gallery.flux
            ),
            "x is not declared",
        ),
    ],
)
def test_a_mistaken_declaration_says_what_is_wrong(declare, said):
    with pytest.raises(DeclarationError, match=said):
        declare()


def test_each_name_has_a_line_into_its_own_layer():
    svg = drawn("wall")
    spans = re.findall(r'"M(\S+) 0H(\S+)V\S+z" fill="none"', svg)
    names = re.findall(r'<text x="(\d+)"[^>]*><tspan font-weight="bold">(Plaster|Glass wool|Brick)<', svg)
    dots = re.findall(r"M\d+ 132 (\d+) \d+m", svg)[:3]
    assert [name for _, name in sorted(names, key=lambda each: int(each[0]))] == [
        "Plaster",
        "Glass wool",
        "Brick",
    ]
    assert all(float(left) < int(x) < float(right) for (left, right), x in zip(spans, dots, strict=True))


def test_labels_are_spread_in_order_without_touching_and_move_only_if_they_must():
    random = np.random.default_rng(1)
    for _ in range(100):
        sizes = random.uniform(10, 80, random.integers(1, 6))
        starts = np.array(spread(np.sort(random.uniform(-50, 500, len(sizes))), sizes, 10, 440))
        assert (np.array([*starts, 450]) - [0, *(starts + sizes + 10)] > -1e-9).all()
    assert spread([20, 200], [50, 50], 10, 440) == [20, 200]
    assert spread([200, 200], [50, 50], 10, 440) == [170, 230]

"""An author's own picture, on white since it was drawn for paper."""

from base64 import b64encode

from core.model.images import ImageFile
from core.render.drawings import svg


def draw_image(file: ImageFile) -> svg.Sketch:
    """As an image rather than inline: its styles and ids cannot reach the page, and a browser runs nothing in it."""
    width = min(file.width, svg.WIDTH)
    left, height = (svg.WIDTH - width) / 2, max(file.height * width / file.width, 1)
    address = f"data:image/{'svg+xml' if file.is_svg else 'png'};base64,{b64encode(file.content).decode()}"
    picture = [
        svg.shape("rect", x=left, width=width, height=height, fill="#fff"),
        svg.shape("image", x=left, width=width, height=height, href=address),
    ]
    return svg.Sketch(picture, (left, 0, width, height), [], height)

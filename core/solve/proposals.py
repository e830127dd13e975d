"""A recommendation that a case has not adopted, and the words that say whose its figures are."""

from dataclasses import dataclass

from core.model.proposals import Proposal, entered, proposal_of
from core.model.steps import Step
from core.solve.absence import is_unanswered
from core.solve.cases import Case, refusals
from core.solve.prose import value_text
from core.text import Language, Text, bilingual
from core.values.printing import EXACT_DIGITS

RECOMMENDED = Text("{value} (recommended)", "{value} (valeur conseillée)")
BY_DEFAULT = Text("{value} (default)", "{value} (valeur par défaut)")
AS_ENTERED = Text("{value} (entered)", "{value} (valeur saisie)")
WHOSE = Text(
    "The working is for “{label}” at {own}, not at the recommended {proposed}.",
    "Le calcul détaillé vaut pour « {label} » à {own}, et non à la valeur conseillée, {proposed}.",
)
WHOSE_ALONE = Text(
    "The working is for “{label}” at {own}.", "Le calcul détaillé vaut pour « {label} » à {own}."
)
HOW_TO_ADOPT = Text(
    'To adopt the recommendation, give {name}="{typed}".',
    'Pour adopter la valeur conseillée, donnez {name}="{typed}".',
)
ADOPT = Text("Adopt the recommended {value}", "Adopter la valeur conseillée, {value}")
ON_DEFAULT = Text(
    "The table gives no {field}, so {own} are for its default, {value}, and not for {step}.",
    "Le tableau ne donne pas {field} : {own} valent donc pour sa valeur par défaut, {value}, et non pour {step}.",
)
SEE_TWINS = Text(" For {step}, read {twins}.", " Pour {step}, lisez {twins}.")
AT_DEFAULT = Text("{label}, with the default {value}", "{label}, avec {value} par défaut")
_SAME = 10.0 ** (1 - EXACT_DIGITS)  # an adopted value is typed to that many digits


@dataclass(frozen=True)
class Pending:
    """The input differs from the value recommended for it, or none could be found."""

    case: Case
    proposal: Proposal

    @property
    def has_value(self) -> bool:
        return self.case.applies(self.proposal.step)

    @property
    def can_be_adopted(self) -> bool:
        case, field, value = self.case, self.proposal.field, self.case[self.proposal.step]
        if not (self.has_value and field.accepts(value)):
            return False
        return not refusals(case.exercise, case.scope.varying({field: value}))

    def typed(self, lang: Language) -> str:
        """What to give the input, to adopt the recommendation."""
        return self.proposal.field.as_typed(self.case[self.proposal.step], lang)

    @property
    def is_default(self) -> bool:
        return not self.case.scope.holds(entered(self.proposal.field))

    @property
    def own(self) -> Text:
        """As in: 30 mm (default)."""
        field = self.proposal.field
        words = BY_DEFAULT if self.is_default else AS_ENTERED
        return words.fill(value=bilingual(lambda lang: self.case.narrator(lang).value(field)))

    @property
    def proposed(self) -> Text:
        return bilingual(lambda lang: self.case.narrator(lang).value(self.proposal.step))

    @property
    def whose(self) -> Text:
        words = WHOSE if self.has_value else WHOSE_ALONE
        return words.fill(label=self.proposal.field.label, own=self.own, proposed=self.proposed)

    @property
    def for_a_terminal(self) -> Text:
        """Whose the working is, then what to type."""
        how = HOW_TO_ADOPT.fill(name=self.proposal.field.name, typed=bilingual(self.typed))
        return (
            bilingual(lambda lang: f"{self.whose(lang)} {how(lang)}") if self.can_be_adopted else self.whose
        )


def pending(case: Case) -> Pending | None:
    proposal = proposal_of(case.exercise)
    if proposal is None or not case.shows(proposal.step) or not case.applies(proposal.field):
        return None
    if not case.applies(proposal.step):
        return Pending(case, proposal) if is_unanswered(case, proposal.step) else None
    own, proposed = case[proposal.field], case[proposal.step]
    return Pending(case, proposal) if abs(own - proposed) > _SAME * abs(proposed) else None


def note_on_default(proposal: Proposal) -> Text:
    """For a table that has no column for the input."""
    step = proposal.step.name
    own, twins = (
        ", ".join(each.name for each in steps) for steps in (proposal.as_entered, proposal.as_proposed)
    )
    whose = ON_DEFAULT.fill(field=proposal.field.name, own=own, value=_default(proposal), step=step)
    see = SEE_TWINS.fill(step=step, twins=twins) if twins else Text()
    return bilingual(lambda lang: whose(lang) + see(lang))


def label_at_default(proposal: Proposal, step: Step) -> Text:
    return AT_DEFAULT.fill(label=step.label, value=_default(proposal))


def _default(proposal: Proposal) -> Text:
    return bilingual(lambda lang: value_text(proposal.field, proposal.field.default, lang))

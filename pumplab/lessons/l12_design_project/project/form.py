"""The design project's form."""

from pumplab.lessons.l12_design_project.project import working
from pumplab.lessons.l12_design_project.project.site import MOST_PUMPS, PIPE_SIZES
from pumplab.modeled.catalog import families
from pumplab.motors import MOTORS
from pumplab.practice.display import capital
from pumplab.practice.forms.form import Form, Json


class BriefForm(Form):
    """A box for each choice and each figure, and one for the team's name, which is the seed."""

    KIND = "project"
    NOTHING_YET = "Choose your pipes, pump, impeller and motor first."

    def boxes(self) -> list[Json]:
        sizes = [f"{size} in" for size in PIPE_SIZES]
        motors = [f"{kw:g} kW" for kw in MOTORS["IEC"].ratings if 5 < kw < 60]
        counts = [str(count + 1) for count in range(MOST_PUMPS)]
        choices = [
            ("main", "Main, nominal size", "such as 5 in", sizes),
            ("suction", "Suction line, nominal size", "such as 5 in", sizes),
            ("pump", "Pump, a catalog size", "such as 2x3-10", list(families())),
            ("impeller", "Impeller diameter", "such as 230 mm", None),
            ("motor", "Motor of each pump", "such as 18.5 kW", motors),
            ("count", "Pumps that run, without the spare", "1 if empty", counts),
            ("layout", "Layout, if several run", "parallel or series", ["parallel", "series"]),
            ("pit", "Depth of the pit", "0 m if empty", None),
        ]
        design = [
            self.box(name, words) | {"example": example, "choices": offered}
            for name, words, example, offered in choices
        ]
        figures = [self.box(name, part.ask) for name, part in working.PARTS.items()]
        design[0]["heading"] = "Your design"
        figures[0]["heading"] = "Your own figures for it, if you want them checked"
        return design + figures

    def extras(self) -> Json:
        return {"seed_label": "Your team's name"}

    def subject(self, name: str) -> Json:
        if name in working.PARTS:
            return {"name": name, "label": capital(working.PARTS[name].ask)}
        # The constraint on the motor stands with the others, not under the box of the same name.
        return {"name": f"rule-{name}", "label": "NPSH" if name == "npsh" else capital(name)}

"""What the desk has done in other processes. All of it is the command line's own code, on files held in memory."""

import copy
from dataclasses import dataclass

from pmtaudit.analysis.subjects import Site, TestSubject
from pmtaudit.analysis.values import span, strain_range
from pmtaudit.engine.examination import Options
from pmtaudit.engine.run import Copies, Run
from pmtaudit.files.folders import MemoryFolder
from pmtaudit.formats.discovery import Input, search
from pmtaudit.formats.reading import read_submission
from pmtaudit.language.words import Language, Words
from pmtaudit.report.figures.curves import curve_plot, wall_plot
from pmtaudit.report.rendering import Kind, Medium, ReportOptions, gather, render
from pmtaudit.results.result import Span, rounded
from pmtaudit.results.review import ReviewFile, Reviews
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.curves import PlacedCurve
from pmtaudit.service.storage.store import Upload
from pmtinterpret import NoResult
from pmtinterpret.clause5.moduli import Modulus
from pmtinterpret.clause5.stated_ranges import first_loading_moduli, reloading_moduli


def sources_of(upload: Upload) -> list[Input]:
    folder = MemoryFolder(upload.files)
    if len(upload.files) == 1:
        [name] = upload.files
        return [Input(name, folder, name)]
    found = search(folder, ".")
    # A record that was sent by name is refused aloud, even if a search would take it for something else.
    named = {name for name in upload.files if "/" not in name and name.lower().endswith(".json")} - {
        source.path for source in found
    }
    return [*found, *(Input(name, folder, name) for name in sorted(named))] or [Input(".", folder, None)]


def _options(upload: Upload, language: Language) -> Options:
    return Options(language, built_in_rules(upload.rules) if upload.rules else None, probe=upload.probe)


@dataclass(frozen=True)
class Audited:
    results: dict[Language, str]
    curves: list[PlacedCurve]
    copies: dict[int, Copies]


def audit_upload(upload: Upload, languages: tuple[Language, ...], copies: dict[int, Copies]) -> Audited:
    results, sources = {}, sources_of(upload)
    for language in languages:
        run = Run(sources, _options(upload, language), copies=copy.deepcopy(copies), prints=[])
        result = run.result()
        results[language] = result.to_json()
    curves = [
        PlacedCurve(part, position, test.borehole, test.depth_m, curve)
        for part, (submission, prints) in enumerate(zip(result.submissions, run.prints or (), strict=True))
        for position, (test, curve) in enumerate(zip(submission.tests, prints, strict=False))
        if curve
    ]
    return Audited(results, curves, run.copies)


def make_report(
    upload: Upload, part: int, kind: Kind, medium: Medium, language: Language, review: ReviewFile, copies: Copies
) -> bytes:
    options = ReportOptions(kind, medium, _options(upload, language), Reviews(review), alone=False)
    return render(gather(sources_of(upload)[part], options, copies), options)[0]


def _subject(upload: Upload, part: int, position: int) -> TestSubject:
    submission = read_submission(sources_of(upload)[part], upload.probe)
    return Site(submission, built_in_rules(upload.rules or submission.record.standard).conventions).tests[position]


@dataclass(frozen=True)
class CurveView:
    """`frame` is the plot's left, top, right and bottom in the SVG's units, which span `x_limits` and `y_limits`."""

    svg: str
    frame: tuple[float, float, float, float]
    x_limits: Span
    y_limits: Span
    water_pressure_mpa: float


@dataclass(frozen=True)
class RangeModulus:
    shear_modulus_mpa: float
    interval_mpa: Span
    pressure_range_mpa: Span
    strain_range_percent: Span


@dataclass(frozen=True)
class Selection:
    """A range of wall pressure on first loading or, with `loop`, on that loop's reloading."""

    low_mpa: float
    high_mpa: float
    loop: int = 0


def _selected_modulus(subject: TestSubject, chosen: Selection) -> Modulus:
    found = subject.recomputed.interpretation
    try:
        if found and chosen.loop == 0:
            return first_loading_moduli(found, chosen.low_mpa, chosen.high_mpa)[0]
        if found and chosen.loop <= len(found.loops):
            for modulus in reloading_moduli(
                found.basis, found.loops[chosen.loop - 1].cycle, chosen.low_mpa, chosen.high_mpa
            ):
                return modulus
    except NoResult:
        pass
    raise Refusal(422, "range-off-curve")


def range_modulus(upload: Upload, part: int, position: int, chosen: Selection) -> RangeModulus:
    subject = _subject(upload, part, position)
    modulus = _selected_modulus(subject, chosen)
    shear = modulus.shear_mpa
    return RangeModulus(
        rounded(shear.value),
        span(shear.low, shear.high),
        span(*modulus.pressure_range_mpa),
        strain_range(subject.found, modulus),
    )


def curve_view(
    upload: Upload,
    part: int,
    position: int,
    language: Language,
    zoom: tuple[Span, Span] | None,
    chosen: Selection | None,
) -> CurveView:
    subject, words = _subject(upload, part, position), Words(language)
    found = subject.recomputed.interpretation
    if subject.recomputed.curve is None:
        raise Refusal(404, "no-curve")
    plot = curve_plot(subject, words, with_reported=True) if found else wall_plot(subject, words)
    plot.width, plot.height = 640, 400
    water = found.curve.water_pressure_mpa if found else 0.0
    if zoom:
        plot.x_limits, plot.y_limits = zoom
    if chosen:
        modulus = _selected_modulus(subject, chosen)
        pressures = [end - water for end in modulus.pressure_range_mpa]
        plot.add(strain_range(subject.found, modulus), pressures, "chosen", words("desk", "your-range"))
    x, y = plot.axes()
    return CurveView(
        str(plot.svg(words("report", "figure.curve"))),
        (x.start, y.end, x.end, y.start),
        (x.low, x.high),
        (y.low, y.high),
        water,
    )

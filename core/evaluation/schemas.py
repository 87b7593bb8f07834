"""The fields of the tables that an evaluation gives. Needs no library."""

from ..results.schemas import INTEGER, POINT, REAL, TEXT, TIME, Field, Schema

KNOWN_LEAKS = Schema(
    "known_leaks",
    "Known leaks",
    POINT,
    (
        Field("link", TEXT, "The pipe that leaked"),
        Field("kind", TEXT, "`burst` or `gradual_leak`, where known"),
        Field("start", TIME, "Its start; empty for a repair record"),
        Field("end", TIME, "Its repair"),
        Field("outcome", TEXT, "`found` or `missed`"),
        Field("event", INTEGER, "The `id` of the event that found it, or 0"),
        Field("reported", TIME, "When it was reported"),
        Field("delay_h", REAL, "Hours from its start to that report"),
        Field("distance_m", REAL, "Along the pipes, from the reported pipe"),
        Field("lost_m3", REAL, "Water lost before it was reported"),
        Field("saved_m3", REAL, "Water that a repair at that time would have saved"),
    ),
)

VERDICTS = Schema(
    "verdicts",
    "Reports",
    POINT,
    (
        Field("event", INTEGER, "The event's `id`"),
        Field("link", TEXT, "Its `first_link`"),
        Field("reported", TIME, "When it was reported"),
        Field("outcome", TEXT, "`found`, `repeat` or `false`"),
        Field("leak", TEXT, "The pipe of the known leak it was credited to"),
        Field("distance_m", REAL, "Along the pipes, to that leak"),
        Field("score", REAL, "What it earned or cost"),
    ),
)

SUMMARY = Schema(
    "summary",
    "Evaluation",
    "",
    (Field("measure", TEXT, "The figure's name"), Field("value", REAL, "Its value; empty where unknown")),
)

"""The fields of the tables that simulation and coverage give. Needs no library."""

from ..results.schemas import INTEGER, LINE, POINT, REAL, TEXT, TIME, Field, Schema

TRUTH = Schema(
    "truth",
    "Planted events",
    POINT,
    (
        Field("kind", TEXT, "The kind of event"),
        Field("element", TEXT, "Its pipe, pump, valve or sensor"),
        Field("start", TIME, "When it starts"),
        Field("peak", TIME, "When it stops growing; for a withdrawal, the end of its first draw"),
        Field("end", TIME, "When it is repaired or undone; empty if never"),
        Field("size", REAL, "Its size, in the unit of its kind"),
        Field("zone", TEXT, "Zone"),
        Field("flow_m3h", REAL, "Mean flow from start to end; empty if it takes no water"),
        Field("lost_m3", REAL, "Water taken"),
        Field("exponent", REAL, "A leak's flow follows its pressure to this power"),
    ),
)

COVERAGE = Schema(
    "coverage",
    "Sensor coverage",
    LINE,
    (
        Field("id", TEXT, "The pipe's id"),
        Field("zone", TEXT, "Zone"),
        Field("smallest_m3h", REAL, "The smallest leak the sensors would detect; empty if they see none"),
        Field("located_m", REAL, "Expected distance, in a straight line, from a leak to the pipe named"),
        Field("new_smallest_m3h", REAL, "`smallest_m3h` with the proposed sensors added"),
        Field("new_located_m", REAL, "`located_m` with the proposed sensors added"),
    ),
)

SITES = Schema(
    "sites",
    "Proposed sensor sites",
    POINT,
    (
        Field("rank", INTEGER, "The order in which to install them, from 1"),
        Field("node", TEXT, "The junction for a pressure sensor"),
        Field("zone", TEXT, "Zone"),
        Field("gain_m", REAL, "How far it lowers the network's mean `located_m`, after those before it"),
    ),
)

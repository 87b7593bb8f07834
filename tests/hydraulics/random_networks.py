"""Seeded EPANET files: looped zones with every kind of link within and between them."""

import numpy as np

# For each unit of flow: m³/h in one, and then m in a unit of length, of diameter and of pressure.
_SI, _US = (1.0, 0.001, 1.0), (0.3048, 0.0254, 0.3048 / 0.4333)
UNITS = {"CMH": (1.0, *_SI), "LPS": (3.6, *_SI), "GPM": (0.2271247, *_US), "MGD": (157.7255, *_US)}
FORMULAS = {"H-W": (90, 140), "D-W": (0.01, 1.5), "C-M": (0.009, 0.015)}
FEEDS = ("PRV", "PSV", "FCV", "TCV", "PBV", "GPV", "PUMP", "OPEN PRV", "TIMED TCV", "TIMED PRV", "TIMED PIPE")
_SIDE = 3


def random_inp(seed):
    """The seed's remainders run through all the feeds, formulas and units; the rest is drawn."""
    random = np.random.default_rng(seed)
    unit, formula = list(UNITS)[seed % len(UNITS)], list(FORMULAS)[seed % len(FORMULAS)]
    m3h, length_m, diameter_m, pressure_m = UNITS[unit]
    lines = []

    def add(section, *words):
        lines.append(f"[{section}]\n" + " ".join(map(str, words)))

    def pipe(name, start, end, status="OPEN", diameters=(0.08, 0.1, 0.15)):
        sizes = random.uniform(50, 400) / length_m, random.choice(diameters) / diameter_m
        minor_loss = random.choice([0, 0, 5, 40])
        add("PIPES", name, start, end, *sizes, random.uniform(*FORMULAS[formula]), minor_loss, status)

    def zone(name, ground_m):
        for row, column in np.ndindex(_SIDE, _SIDE):
            node = f"{name}{row}{column}"
            demand = random.choice([0, 1, 1, 1]) * random.uniform(0.2, 4) + (row == column == 1)
            add("JUNCTIONS", node, (ground_m + random.uniform(0, 12)) / length_m, demand / m3h)
            if emitter_exponent and random.random() < 0.4:
                add("EMITTERS", node, random.uniform(0.1, 2) / m3h * (pressure_m / 40) ** emitter_exponent)
            if row:  # These and the first row's pipes reach every node; the others close loops.
                pipe(f"v{node}", f"{name}{row - 1}{column}", node)
            if column:
                ends = [f"{name}{row}{column - 1}", node][:: random.choice([1, -1])]
                pipe(f"h{node}", *ends, random.choice(["OPEN", "OPEN", "CV", "CLOSED"]) if row else "OPEN")

    def feed(name, kind, start, end):
        inlet, outlet = f"{name}in", f"{name}out"
        for node in (inlet, outlet):
            add("JUNCTIONS", node, 0, 0)
        pipe(f"to{name}", start, inlet, diameters=[0.15])
        pipe(f"from{name}", outlet, end, diameters=[0.15])
        how, _, kind = kind.rpartition(" ")
        ends = (outlet, inlet) if how == "OPEN" or (how and kind != "PRV" and seed % 2) else (inlet, outlet)
        settings = {"PRV": random.uniform(45, 75) / pressure_m, "PSV": random.uniform(60, 78) / pressure_m}
        settings |= {
            "PBV": 8 / pressure_m,
            "FCV": (8 if second_source else 200) / m3h,
            "TCV": 50,
            "GPV": name,
        }
        if kind == "PIPE":
            pipe(name, *ends)
        elif kind == "PUMP":
            add("PUMPS", name, *ends, "HEAD", name)
            add("CURVES", name, 25 / m3h, 15 / length_m)
        else:
            add("VALVES", name, *ends, 0.1 / diameter_m, kind, settings[kind], random.choice([0, 3]))
        if kind == "GPV":
            add("CURVES", f"{name} 0 0\n{name} {20 / m3h} {3 / length_m}\n{name} {90 / m3h} {30 / length_m}")
        if how == "OPEN":
            add("STATUS", name, "OPEN")
        if how == "TIMED":
            later = {"TCV": 900, "PRV": settings["PRV"] - 5, "PIPE": "CLOSED" if second_source else "OPEN"}
            add("CONTROLS", "LINK", name, later[kind], "AT TIME 3")
            add("CONTROLS", "LINK", name, "OPEN", "AT TIME 6")

    emitter_exponent = random.choice([0, 0, 0.5, 1.2])
    second_source = random.choice(["", "RESERVOIR", "TANK", "FEED"])
    zone("a", 10)
    zone("b", 0)
    add("RESERVOIRS", "R", 80 / length_m)
    pipe("main", "R", "a00", diameters=[0.15])
    kind = FEEDS[seed % len(FEEDS)]
    second_source = second_source or ("RESERVOIR" if kind == "PSV" else "")
    feed("X", kind, "a22", "b00")
    if second_source == "FEED":
        feed("Y", random.choice(["PRV", "TCV", "GPV"]), "a02", "b20")
    elif second_source:
        tank = [3 / length_m, 0, 9 / length_m, 40 / length_m] if second_source == "TANK" else []
        add(f"{second_source}S", "S", random.uniform(50, 70) / length_m, *tank)
        pipe("second", "S", "b22", random.choice(["OPEN", "CV"]) if kind != "FCV" and not tank else "OPEN")
    add("JUNCTIONS", "stub", 0, 0)
    pipe("tostub", "a11", "stub", "CV")
    add("PATTERNS", 1, 0.1, 0.4, 1.0, 1.9, 1.2, 0.7, 1.5, 1.2)
    add("OPTIONS", f"UNITS {unit}\nHEADLOSS {formula}\nACCURACY 1e-5\nTRIALS 200")
    add("OPTIONS", f"VISCOSITY {random.choice([1, 1.5])}\nSPECIFIC GRAVITY {random.choice([1, 1.03])}")
    add("OPTIONS", "EMITTER EXPONENT", emitter_exponent or 0.5)
    if random.random() < 0.35:
        least, required = random.choice([0, 50]) / pressure_m, random.uniform(55, 70) / pressure_m
        add("OPTIONS", f"DEMAND MODEL PDA\nMINIMUM PRESSURE {least}\nREQUIRED PRESSURE {required}")
    return "\n".join([*lines, "[TIMES]\nDURATION 24\n"])

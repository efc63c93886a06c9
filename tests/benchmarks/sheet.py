"""The one calculation sheet that Wingwall and its peers all work: 20 inputs and 20 steps."""

# name: (number, unit, title)
INPUTS = {
    "F_1": (1.125, "", "Importance"),
    "F_2": (1.0, "", "Environment"),
    "F_3": (0.875, "", "Repair"),
    "F_4": (1.125, "", "Handling"),
    "F_b": (2.0, "", "Basic factor of safety"),
    "D": (4.9, "m", "Draft"),
    "B": (22.0, "m", "Beam"),
    "C_e": (0.5, "", "Eccentricity factor"),
    "C_s": (0.9, "", "Softness factor"),
    "V_n": (0.28, "m/s", "Measured velocity"),
    "M": (None, "kg", "Displacement"),
    "F_E": (1.5, "", "Factor on energy"),
    **{f"a_{case}": (share, "", f"Loading, case {case}") for case, share in enumerate((1.0, 0.95, 0.9, 0.8), 1)},
    **{f"b_{case}": (share, "", f"Speed, case {case}") for case, share in enumerate((1.0, 0.8, 1.2, 0.6), 1)},
}
# name: (equation, unit, title)
STEPS = {
    "F": ("F_1 * F_2 * F_3 * F_4 * F_b", "", "Factor of safety"),
    "C_m": ("1 + 2 * D / B", "", "Added mass"),
    "C": ("C_m * C_e * C_s", "", "Combined coefficient"),
    "V_d": ("F * V_n", "m/s", "Design velocity"),
}
for case in range(1, 5):
    STEPS[f"M_{case}"] = (f"a_{case} * M", "kg", f"Mass, case {case}")
    STEPS[f"V_{case}"] = (f"b_{case} * V_d", "m/s", f"Velocity, case {case}")
    STEPS[f"E_{case}"] = (f"0.5 * M_{case} * C * V_{case}**2", "J", f"Energy, case {case}")
    STEPS[f"U_{case}"] = (f"F_E * E_{case}", "J", f"Factored energy, case {case}")
ENERGIES = [name for name, (_, unit, _) in STEPS.items() if unit == "J"]


def mass(sheet):
    return 2_000_000.0 + 1_000 * sheet

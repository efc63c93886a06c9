"""Views of a trace for a checker: text, explanation, diff, sensitivity, sweep and solve."""

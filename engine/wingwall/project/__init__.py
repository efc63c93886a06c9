"""From files to a checked project: YAML with positions, models, schemas and references."""

"""From a project to its trace: binds cases to slips and vessels, and evaluates them."""

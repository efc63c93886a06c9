repos:
  - repo: local
    hooks:
      - id: wingwall-check
        name: The project is sound
        entry: wingwall check
        language: system
        pass_filenames: false
        files: ^(criteria|terminals|vessels)/
      - id: wingwall-output
        name: output/ is current
        entry: wingwall build --check
        language: system
        pass_filenames: false
        files: ^(criteria|terminals|vessels|output)/

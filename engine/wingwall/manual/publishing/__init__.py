"""The manual as PDF, Word and Excel files."""

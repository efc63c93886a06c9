"""From a trace to the manual: chapters, figures, the website, PDF, Word and Excel."""

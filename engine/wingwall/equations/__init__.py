"""Parsing, checking, evaluating and printing equations, all from one tree."""

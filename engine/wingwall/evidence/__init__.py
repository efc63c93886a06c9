"""Measured data and its mathematics: tables, sample statistics, tracks and curves."""

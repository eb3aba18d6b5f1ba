"""Plomada reviews structural drawings against NSR-10."""

"""Recognisers: they read a Sheet as a person does, and know no file format."""

"""What DXF and DWG have in common: their entities, and how those are plotted on sheets."""

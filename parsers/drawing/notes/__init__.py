"""What a sheet says besides its despieces: notes, title block, legends, typical details and general tables."""

"""Where rules are judged: a submission unfolds into places, such as a span, a section, a tie zone or a lap."""

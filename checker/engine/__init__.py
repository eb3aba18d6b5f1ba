"""From a submission and a catalogue to a review."""

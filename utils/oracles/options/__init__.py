"""The parts of plant-options, which makes real programs ignore one of their options."""

"""The parts of utils/plant-options, which makes real programs ignore one of their options."""

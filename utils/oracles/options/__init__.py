"""The parts of utils/oracles/plant-options, which makes real programs ignore one of their options."""

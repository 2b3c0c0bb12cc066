"""The slips that utils/oracles/plant-slips plants, and the tools that look for them."""

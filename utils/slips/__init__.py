"""The slips that utils/plant-slips plants, and the tools that look for them."""

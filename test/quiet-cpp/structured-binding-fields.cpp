// The fields of `Plot` are never named after their declaration, yet both reach the result through a structured binding.
namespace {
struct Plot {
    unsigned frontage;
    unsigned reach;
};
}

unsigned fence_length(unsigned east, unsigned north,
                      unsigned gate_width) // unused: gate_width
{
    Plot plot{east, north};
    auto &[across, along] = plot;
    across += 2;
    unsigned opening = gate_width > 4 ? 4 : gate_width; // may: opening
    opening *= 2;
    const auto [side_a, side_b] = plot;
    return 2 * (side_a + side_b) + along / 10;
}

// RUN: %check-marks %s

// The parameter `limit` is left alone on purpose when the pack is empty, because the fold then has nothing to compare.
template <typename... Axles>
bool may_cross(unsigned limit,
               unsigned wind, // unused: wind
               Axles... loads)
{
    unsigned sway = wind * wind; // may: sway
    sway += sizeof...(loads);
    return ((loads <= limit) && ...);
}

template bool may_cross<>(unsigned, unsigned);
template bool may_cross<unsigned, unsigned>(unsigned, unsigned, unsigned, unsigned);

// RUN: %check-marks %s

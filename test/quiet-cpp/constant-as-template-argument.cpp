// The local `notch` is never loaded at run time, but as a template argument it decides the returned value.
template <unsigned Places>
static unsigned turn_dial(unsigned face)
{
    return (face << Places) | (face >> (32 - Places));
}

unsigned scramble(unsigned code,
                  unsigned pepper) // unused: pepper
{
    constexpr unsigned notch = 2 * 3 + 1;
    unsigned mixed = code ^ pepper; // may: mixed
    mixed = turn_dial<notch>(code);
    return mixed + 1;
}

// RUN: %check-marks %s

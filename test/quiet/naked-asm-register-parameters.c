// The naked function never names its parameters because its assembly reads them from the argument registers.
__attribute__((naked)) unsigned add_laps(unsigned morning, unsigned evening)
{
#if defined(__x86_64__)
    __asm__("leal (%rdi,%rsi), %eax\n\tret");
#elif defined(__aarch64__)
    __asm__("add w0, w0, w1\n\tret");
#else
#error "needs x86-64 or AArch64"
#endif
}

unsigned metres_swum(unsigned early, unsigned late,
                     unsigned warm_up) // unused: warm_up
{
    unsigned laps = add_laps(early, late);
    unsigned with_drills = laps + warm_up; // may: with_drills
    with_drills *= 25;
    return laps * 25;
}

// RUN: %check-marks %s

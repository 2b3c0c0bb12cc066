// Each store to `tempo` is read by a closure that captured it by reference before the store was made.
#include <cstdio>

void play_song(unsigned verse_bpm, unsigned chorus_bpm,
               unsigned swing) // unused: swing
{
    unsigned tempo = 60;
    unsigned lilt = 0; // may: lilt
    auto play_bar = [&] {
        lilt += swing;
        std::printf("bar at %u bpm\n", tempo);
    };
    play_bar();
    tempo = verse_bpm;
    play_bar();
    tempo = chorus_bpm;
    play_bar();
}

// RUN: %check-marks %s

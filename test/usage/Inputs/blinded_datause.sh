#!/bin/sh
# Runs $REAL_DATAUSE with the macro $BLINDFOLD, which hides from it some of what the program does.
if [ "$1" = check ]; then
  exec "$REAL_DATAUSE" "$@" "-D$BLINDFOLD"
fi
exec "$REAL_DATAUSE" "$@"

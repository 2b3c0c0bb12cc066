#compdef datause

local curcontext=$curcontext state state_descr line
local -A opt_args

local -a subcommands=(
  'check:warn of data that has no effect on any output'
  'scan:run a build, and check what it compiled'
  'capture:the first half of check: write a unit for each file'
  'analyze:the second half of check: link units, and warn'
  'explain:show how a value reaches an output, or where it dies'
  'slice:show the lines that a line depends on, or that depend on it'
  'flows:show which inputs reach which outputs'
  'contracts:infer what each function needs, changes and guarantees'
  'clangd:start clangd with the plugin, for an editor'
  'dump:show one stage of the analysis'
  'config:print the path of the plugin, or of the matching Clang'
)
local -a help=('(- : *)'{-h,--help}'[describe the command]')
local -a database=('-p+[take files and flags from compile_commands.json]:build folder:_files -/')
local -a report=(
  '--all[also list quiet findings]'
  '--format=[choose the format of the report]:format:(text json sarif html)'
  '-o+[write the findings to a file]:report:_files'
  '--baseline=[warn only of what is not in an earlier JSON report]:report:_files'
)
local -a answer=(
  '--format=[choose the format]:format:(text json)'
  '-o+[write to a file]:file:_files'
)
local -a depth=('--call-depth=[tell calls apart by this many that led to them]:depth: ')
local -a compile=(
  '-j+[run Clang on this many files at once]:jobs: '
  '(--no-cache)--cache=[keep the cache in this folder]:cache:_files -/'
  '(--cache)--no-cache[use no cache]'
)

_arguments -C $help '(- : *)--version[print the version]' \
  '1:command:{_describe command subcommands}' '*::argument:->argument' && return
[[ $state == argument ]] || return
curcontext=${curcontext%:*:*}:datause-$words[1]:

# After `--` come the compiler's flags or, for scan, the build's command.
local -i dashes=$words[(i)--]
if ((dashes < CURRENT)); then
  if [[ $words[1] == scan ]]; then
    shift dashes words
    ((CURRENT -= dashes))
    _normal
  else
    _files
  fi
  return
fi

case $words[1] in
check) _arguments $help $database $report $compile '*:source:_files' ;;
scan) _arguments $help $report $compile '1:separator:(--)' ;;
capture)
  _arguments $help $database $compile '-o+[write the units into this folder]:units:_files -/' \
    '--print-jobs[run nothing, but print a command for each unit]' '*:source:_files'
  ;;
analyze) _arguments $help $report '*:units:_files -/' ;;
explain) _arguments $help $database $answer $compile '*:position, name or source:_files' ;;
slice)
  _arguments $help $database $answer $compile '--forward[show what depends on the line]' \
    '*:position, name or source:_files'
  ;;
flows)
  _arguments $help $database $answer $compile '--program[one table for the whole program]' \
    '*--from=[follow only this source]:name: ' '*--to=[follow only to this sink]:name: ' \
    '--expect-none[exit with 1 if a flow may exist]' '*:source:_files'
  ;;
contracts)
  _arguments $help $database $depth $compile '--format=[choose the format]:format:(text json acsl)' \
    '-o+[write to a file]:file:_files' '*:source:_files'
  ;;
clangd) _arguments $help '--clangd=-[start this clangd]:clangd:_files' '*:argument of clangd: ' ;;
dump)
  _arguments $help $depth \
    '--mode=[tell pointers apart this finely]:mode:(flow-insensitive flow-sensitive context-sensitive)' \
    '1:stage:(sil cfg states ranges points-to callgraph)' '2:source:_files'
  ;;
config)
  _arguments $help '(-)--plugin[print the path of the plugin]' \
    '(-)--clang[print the path of the Clang that can load it]'
  ;;
esac

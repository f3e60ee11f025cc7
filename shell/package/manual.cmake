# Writes OUTPUT, the compressed manual page, from the help texts of the executable AVM2.

function(help_of result)
  execute_process(COMMAND ${AVM2} ${ARGN} --help OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

# A help text describes each option from column 34 on: beside its name, or on the next line if the name is too long.
function(to_roff text result)
  string(REPEAT " " 34 indent)
  string(REPEAT "[^\n]" 32 name_column)
  string(REPLACE "\\" "\\e" text "${text}")
  string(REGEX REPLACE "^([^\n]*)\nUsage: ([^\n]*)" ".SS \\2\n\\1." text "${text}")
  string(REGEX REPLACE "\n(Operands|Options):|\n  -h,--help[^\n]*" "" text "${text}")
  string(REGEX REPLACE "\n  ([^ \n][^\n]*)\n${indent}" "\n.TP\n.B \\1\n\\\\&" text "${text}")
  string(REGEX REPLACE "\n  (${name_column})" "\n.TP\n.B \\1\n\\\\&" text "${text}")
  string(REGEX REPLACE " *\n+([A-Z][^\n]*\n*)$" "\n.PP\n\\1" text "${text}")
  string(REGEX REPLACE " *\n+" "\n" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

help_of(overview)
string(REGEX MATCHALL "\n  [a-z]+" names "${overview}")
foreach(name IN LISTS names)
  string(STRIP "${name}" name)
  help_of(help ${name})
  to_roff("${help}" section)
  string(APPEND COMMANDS "${section}")
endforeach()
string(STRIP "${COMMANDS}" COMMANDS)

string(REGEX REPLACE "\\.gz$" "" page ${OUTPUT})
configure_file(${CMAKE_CURRENT_LIST_DIR}/avm2.1.in ${page} @ONLY)
# As Debian asks: the best compression, and no time stamp.
execute_process(COMMAND gzip -9 --no-name --force ${page} COMMAND_ERROR_IS_FATAL ANY)

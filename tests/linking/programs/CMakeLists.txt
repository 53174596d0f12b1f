# One caller of each target, in the language LANGUAGE alone.
cmake_minimum_required(VERSION 3.16)
project(callers ${LANGUAGE})
find_package(tailarea 0.1 REQUIRED)

if(LANGUAGE STREQUAL C)
  add_executable(caller header.c)
  target_link_libraries(caller tailarea::wang)
else()
  add_executable(caller module_names.f90)
  target_link_libraries(caller tailarea::tailarea)
  add_executable(imsl imsl_names.f90)
  target_link_libraries(imsl tailarea::imsl)
endif()

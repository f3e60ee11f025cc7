# A project of its own, which uses an installed avm2: cmake -S . -B build && cmake --build build
cmake_minimum_required(VERSION 3.22)
project(embed_runtime LANGUAGES CXX)

find_package(avm2 0.1 REQUIRED COMPONENTS runtime)

add_executable(embed_runtime main.cpp)
target_link_libraries(embed_runtime PRIVATE avm2::runtime)

# A project of its own, which uses an installed avm2: cmake -S . -B build && cmake --build build
cmake_minimum_required(VERSION 3.22)
project(embed_verifier LANGUAGES CXX)

find_package(avm2 0.1 REQUIRED COMPONENTS verifier)

add_executable(embed_verifier main.cpp)
target_link_libraries(embed_verifier PRIVATE avm2::verifier)

avm2_library(verifier)
target_link_libraries(avm2_verifier PUBLIC avm2_abc PRIVATE nlohmann_json::nlohmann_json)

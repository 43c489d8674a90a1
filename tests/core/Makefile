# Builds the checks in the current folder. tools/soundness sets SRC, TESTS and
# CXXFLAGS.
VPATH = $(TESTS) $(SRC)/search $(wildcard $(SRC)/questions/*)
OBJECTS = $(notdir $(patsubst %.cpp,%.o,$(wildcard $(VPATH:%=%/*.cpp))))
CPPFLAGS = -std=c++17 -pthread -MMD -I$(SRC)

checks: $(OBJECTS)
	$(CXX) $(CXXFLAGS) -pthread $^ -o $@

-include $(OBJECTS:.o=.d)

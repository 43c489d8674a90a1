# Builds the checks in the current folder. tools/soundness sets SRC, TESTS and
# CXXFLAGS.
FOLDERS = $(TESTS) $(SRC)/base $(SRC)/search $(wildcard $(SRC)/questions/*)
vpath %.cpp $(FOLDERS)
OBJECTS = $(notdir $(patsubst %.cpp,%.o,$(wildcard $(FOLDERS:%=%/*.cpp))))
CPPFLAGS = -std=c++17 -pthread -MMD -I$(SRC)

checks: $(OBJECTS)
	$(CXX) $(CXXFLAGS) -pthread $^ -o $@

-include $(OBJECTS:.o=.d)

package io.github.bitfacts.checker.differential;

import java.util.function.Consumer;

/** Each adds members to a class, and offers ways to use them. A new construct is listed here. */
enum Feature {
  GENERIC_FIELD,
  GENERIC_METHOD,
  RECORD,
  NAMESAKES,
  PROCEDURE,
  FUNCTION,
  PRIVATE_FIELD,
  NESTED_CLASS,
  INTERFACE,
  ENUM_SWITCHES,
  REALS,
  ARRAY_LOOPS,
  ARRAY_CASTS,
  METHOD_PARAMETERS,
  CLASS_PARAMETERS,
  ENUM_PARAMETERS,
  COUNTER,
  FIRST_VALUE,
  FIRST_STATIC_VALUE,
  FIELD_LENGTH,
  HELPERS,
  TALLIES,
  RELATIONS,
  TRACKED_ARRAYS,
  REPEATED_CALLS;

  void addTo(Draft draft) {
    Consumer<Draft> generator =
        switch (this) {
          case GENERIC_FIELD -> Generics::addField;
          case GENERIC_METHOD -> Generics::addMethod;
          case RECORD -> Records::add;
          case NAMESAKES -> Members::addNamesakes;
          case PROCEDURE -> Members::addProcedure;
          case FUNCTION -> Members::addFunction;
          case PRIVATE_FIELD -> Members::addPrivateField;
          case NESTED_CLASS -> NestedTypes::addClass;
          case INTERFACE -> NestedTypes::addInterface;
          case ENUM_SWITCHES -> NestedTypes::addEnums;
          case REALS -> Reals::add;
          case ARRAY_LOOPS -> LocalArrays::addLoops;
          case ARRAY_CASTS -> LocalArrays::addCasts;
          case METHOD_PARAMETERS -> Parameters::addMethod;
          case CLASS_PARAMETERS -> Parameters::addClass;
          case ENUM_PARAMETERS -> Parameters::addEnum;
          case COUNTER -> PrivateFields::addCounter;
          case FIRST_VALUE -> PrivateFields::addFirstValue;
          case FIRST_STATIC_VALUE -> PrivateFields::addFirstStaticValue;
          case FIELD_LENGTH -> PrivateFields::addLength;
          case HELPERS -> Helpers::add;
          case TALLIES -> Tallies::add;
          case RELATIONS -> Relations::add;
          case TRACKED_ARRAYS -> TrackedArrays::add;
          case REPEATED_CALLS -> RepeatedCalls::add;
        };
    generator.accept(draft);
  }
}

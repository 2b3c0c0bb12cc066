#include "lower/LocalTable.h"

#include "intent/Intent.h"

using namespace clang;
using namespace datause;

Local *LocalTable::find(const VarDecl *Variable) {
  const auto Found = Entries.find(Variable);
  return Found == Entries.end() ? nullptr : &Found->second;
}

Local &LocalTable::add(const VarDecl *Variable, du_range Name, bool InSystemHeader) {
  const QualType Type = Variable->getType();
  const bool IsResult = Variable->isNRVOVariable() && U.Context.getLangOpts().ElideConstructors &&
                        !U.Std.isPlain(Type);
  Local &Entry = Entries[Variable];
  Entry.IsIndirect = IsResult || Type->isReferenceType();
  Entry.Storage = Entry.Declared = B.addVariable(
      isSyntax(Variable) ? DU_TEMPORARY : DU_LOCAL, Variable->getName(),
      U.Types.type(IsResult ? QualType(U.Context.VoidPtrTy) : Type), U.Types.record(Type), Name);
  B.flagVariable(Entry.Storage, Entry.IsIndirect ? DU_BY_ADDRESS : 0);
  if (!InSystemHeader)
    B.setElements(Entry.Storage, U.Types.elements(Type));
  return Entry;
}

void LocalTable::addParameter(const ParmVarDecl *Parameter, du_range Name, bool InSystemHeader) {
  const QualType Type = Parameter->getType();
  Local &Entry = Entries[Parameter];
  Entry.IsIndirect = isAggregate(Type) || Type->isReferenceType();
  Entry.Storage = Entry.Declared =
      B.addVariable(DU_PARAMETER, Parameter->getName(),
                    U.Types.type(Entry.IsIndirect ? QualType(U.Context.VoidPtrTy) : Type),
                    U.Types.record(Type), Name);
  B.flagVariable(Entry.Declared, Entry.IsIndirect ? DU_BY_ADDRESS : 0);
  if (!InSystemHeader)
    B.setElements(Entry.Declared, U.Types.elements(Parameter->getOriginalType()));
}

Local &LocalTable::addCopy(const ParmVarDecl *Parameter, du_range Name) {
  const QualType Type = Parameter->getType();
  Local &Entry = Entries[Parameter];
  Entry.IsIndirect = false;
  Entry.Storage = B.addVariable(DU_PARAMETER_COPY, Parameter->getName(), U.Types.type(Type),
                                U.Types.record(Type), Name);
  return Entry;
}

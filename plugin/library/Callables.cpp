// std::function, as a shared owner of its target whose block also says how to call that. Copies
// share one target, so that is made to stand for several, and nothing in it is ever overwritten.
#include "library/Library.h"
#include "support/Compat.h"

#include "library/CallTree.h"

using namespace clang;
using namespace datause;

/// The library's function that takes the target and the arguments, and converts them.
static const FunctionDecl *findInvoker(const FunctionDecl *Maker) {
  const FunctionDecl *Found = nullptr;
  auto Follows = [&](const FunctionDecl *Next) {
    if (!Found && stdName(Next) == "__invoke_r")
      Found = Next;
    const auto *Method = dyn_cast<CXXMethodDecl>(Next);
    return !Found && Method &&
           compat::isAmong({"function", "_Function_handler"}, stdName(Method->getParent()));
  };
  searchCalls(Maker, Follows, [](const FunctionDecl *, const Stmt *) {});
  return Found;
}

bool Library::takeTarget(const Operand &Target, bool Assigns) {
  const FunctionDecl *Invoker = findInvoker(Callee);
  if (!Invoker || Std.of(Target.Type))
    return false;
  const QualType Type = Invoker->getParamDecl(0)->getType().getNonReferenceType();
  const Recipe How = Type->isFunctionPointerType() ? Recipe{Recipe::Scalar} : plan(Type, Target);
  // Each copy of a target that owns something would have to be counted, and destroyed.
  if ((How.Kind != Recipe::Scalar && How.Kind != Recipe::Same) || Std.needsDestruction(Type))
    return false;
  const ExprId Address =
      L.advance(L.allocate(L.sizeOf(Type), Range, Type), Type, B.opaque(SizeType), 1);
  const Place Copy = L.placeAt(Address, Type);
  build(Copy, How, Target);
  ExprId Block = share(Address, Type);
  store(inOwner(Block, InvokerWord, Context.VoidPtrTy), B.symbol(L.U.Symbols.symbol(Invoker)));
  // A null pointer makes it empty.
  setOwner(Self, How.Kind == Recipe::Scalar ? B.given(Address, L.sense(load(Copy))) : Address,
           Block, Assigns);
  return true;
}

Library::Outcome Library::invoke() {
  const ExprId Target = load(pointer(Self));
  throwIf(Target);
  Emitter::Operands Given{{Target, Context.VoidPtrTy}};
  for (const Operand &Each : Args) {
    if (Each.IsAddress) {
      Given.push_back(Each);
      continue;
    }
    const Place Copy = L.temporary(Each.Type, Range);
    store(Copy, Each.Value);
    Given.push_back(operandAt(Copy));
  }
  const ExprId Invoker =
      load(inOwner(load(part(Self, StdPart::Owner)), InvokerWord, Context.VoidPtrTy));
  L.U.Types.expose(Callee->getReturnType());
  return L.emitCall(Invoker, L.pass(nullptr, Given), Callee->getReturnType(), {Range, 0, Into});
}

Library::Outcome Library::callableMethod() {
  if (is({"()"}))
    return invoke();
  if (is({"convert"}) || (is({"make", "="}) && (Args.empty() || Args[0].Type->isNullPtrType())))
    return pointerMethod();
  if (!is({"make", "="}) || Args.size() != 1 || !takeTarget(Args[0], is({"="})))
    return std::nullopt;
  return is({"="}) ? Self.Address : DU_NONE;
}

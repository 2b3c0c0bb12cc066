#include "unit/Privacy.h"

#include "datause/sil.h"
#include "support/Compat.h"
#include "support/Walk.h"

#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/ExprCXX.h"

using namespace clang;
using namespace datause;

static DeclarationName nameIn(const Stmt *S) {
  if (const auto *Member = dyn_cast<CXXDependentScopeMemberExpr>(S))
    return Member->getMember();
  if (const auto *Reference = dyn_cast<DependentScopeDeclRefExpr>(S))
    return Reference->getDeclName();
  const ValueDecl *Named = namedBy(S);
  return Named ? Named->getDeclName() : DeclarationName();
}

void Privacy::visitDefault(const Expr *Value) {
  forEachNode(Value, [&](const Stmt *S) { InDefaults.insert(nameIn(S).getAsIdentifierInfo()); });
}

void Privacy::visitFunction(const FunctionDecl *Function) {
  for (const ParmVarDecl *Each : Function->getMostRecentDecl()->parameters())
    if (Each->hasUninstantiatedDefaultArg())
      visitDefault(Each->getUninstantiatedDefaultArg());
    else if (Each->hasDefaultArg() && !Each->hasUnparsedDefaultArg())
      visitDefault(Each->getDefaultArg());
  if (Function->isDeleted() || (Function->hasBody() && !Function->isTemplated()))
    return;
  // A copy only moves a field to the same field; a comparison reads it.
  if (Function->isDefaulted()) {
    HasUnseenReader |=
        Function->isOverloadedOperator() && Function->getOverloadedOperator() != OO_Equal;
    return;
  }
  const FunctionDecl *Pattern = Function->getTemplateInstantiationPattern();
  const FunctionDecl *Definition = nullptr;
  if (!(Pattern ? Pattern : Function)->hasBody(Definition)) {
    HasUnseenReader |= !compat::isPureVirtual(Function) || isa<CXXDestructorDecl>(Function);
    return;
  }
  forEachPart(Definition, [&](const Stmt *Part) {
    forEachNode(Part, [&](const Stmt *S) { InTemplates.insert(nameIn(S).getAsIdentifierInfo()); });
  });
}

void Privacy::visitMember(const Decl *Member) {
  if (const auto *Friend = dyn_cast<FriendDecl>(Member)) {
    const auto *Function = dyn_cast_or_null<FunctionDecl>(Friend->getFriendDecl());
    if (Function)
      visitFunction(Function);
    HasUnseenReader |= !Function;
  } else if (const auto *Function = dyn_cast<FunctionDecl>(Member)) {
    visitFunction(Function);
  } else if (const auto *Nested = dyn_cast<CXXRecordDecl>(Member)) {
    if (Nested->isThisDeclarationADefinition() || !Nested->hasDefinition())
      visit(Nested);
    else
      HasUnseenReader |= Nested->getDefinition()->isOutOfLine();
  } else if (const auto *Field = dyn_cast<FieldDecl>(Member)) {
    visitDefault(Field->getInClassInitializer());
    // That of a template is instantiated only where it is used.
    HasUnseenReader |= Field->hasInClassInitializer() && !Field->getInClassInitializer();
  } else if (const auto *Variable = dyn_cast<VarDecl>(Member)) {
    HasUnseenReader |= !Variable->getAnyInitializer() && !Variable->getDefinition();
  } else if (const auto *Template = dyn_cast<FunctionTemplateDecl>(Member)) {
    // Unseen code can specialise a member template, and so read what it likes.
    visitFunction(Template->getTemplatedDecl());
    HasUnseenReader = true;
  } else {
    HasUnseenReader |= isa<ClassTemplateDecl, VarTemplateDecl, FriendTemplateDecl>(Member);
  }
}

void Privacy::visit(const CXXRecordDecl *Class) {
  HasUnseenReader |= !Class->hasDefinition();
  for (const Decl *Member : Class->decls())
    if (!Member->isImplicit())
      visitMember(Member);
}

uint32_t Privacy::flagsOf(const FieldDecl *Field) const {
  if (!Field->getIdentifier())
    return 0;
  if (InTemplates.contains(Field->getIdentifier()))
    return DU_CONFIGURED;
  const bool IsReadUnseen = HasUnseenReader || InDefaults.contains(Field->getIdentifier());
  return Field->getAccess() == AS_private && !IsReadUnseen ? DU_PRIVATE : 0;
}

package kcor.api;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.model.Internal;

/** What another program can rely on in a set of classes, one fact a line: "Type: fact". */
final class Signatures {
  static final String MUST_IMPLEMENT = ": must implement ";

  private Signatures() {}

  static Set<String> of(Collection<Class<?>> types) {
    return types.stream()
        .filter(type -> isVisible(type) && !isInternal(type))
        .flatMap(type -> facts(type).map(fact -> type.getName() + fact))
        .map(line -> line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static String typeOf(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private static Stream<String> facts(Class<?> type) {
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    return Stream.of(
            Stream.of(": " + (open ? "extensible " : "") + kind),
            supertypes(type).map(parent -> ": is " + parent.getTypeName()),
            members(type).map(member -> ": " + describe(member)),
            Stream.of(type.getMethods())
                .filter(method -> open && Modifier.isAbstract(method.getModifiers()))
                .map(method -> MUST_IMPLEMENT + describe(method)))
        .flatMap(facts -> facts);
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(Objects::nonNull)
        .filter(parent -> !type.isEnum() && parent != Object.class && parent != Record.class)
        .filter(parent -> !(parent instanceof Class<?> c) || (isVisible(c) && !isInternal(c)));
  }

  /** Inherited members count, so a method may move to a supertype. */
  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getDeclaredMethods(),
            type.getDeclaredFields(),
            type.getMethods(),
            type.getFields())
        .flatMap(Arrays::stream)
        .filter(member -> member.getDeclaringClass().getName().startsWith("kcor."))
        .filter(member -> isExposed(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
        .filter(member -> !isInternalMember(member));
  }

  private static String describe(Member member) {
    String access =
        (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
            + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    if (member instanceof Field field) {
      return access + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable call = (Executable) member;
    String name =
        call instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String parameters = names(call.getGenericParameterTypes());
    String thrown = names(call.getGenericExceptionTypes());
    return access
        + name
        + "("
        + (call.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static boolean isExposed(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isVisible(Class<?> type) {
    return isExposed(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isInternal(Class<?> type) {
    return type.isAnnotationPresent(Internal.class)
        || (type.getEnclosingClass() != null && isInternal(type.getEnclosingClass()));
  }

  private static boolean isInternalMember(Member member) {
    return ((AnnotatedElement) member).isAnnotationPresent(Internal.class);
  }
}

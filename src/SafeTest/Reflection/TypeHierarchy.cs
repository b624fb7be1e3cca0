namespace SafeTest.Reflection;

internal static class TypeHierarchy
{
    /// <summary>A type and its base types, the type first.</summary>
    public static IEnumerable<Type> Lineage(Type? type) => type is null ? [] : Lineage(type.BaseType).Prepend(type);

    /// <summary>The type, base type or interface that is made from a generic definition.</summary>
    public static Type? FindGeneric(Type type, Type definition) => Lineage(type)
        .Concat(type.GetInterfaces())
        .FirstOrDefault(each => each.IsGenericType && each.GetGenericTypeDefinition() == definition);
}

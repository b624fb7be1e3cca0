using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using SafeTest.AspNetCore.Metadata;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;

namespace SafeTest.AspNetCore.Security;

/// <summary>The types of which a running app builds objects for a test. docs/running-apps.md states the rules.</summary>
internal sealed class DeclaredTypes
{
    // A generic class can have a field of a larger type than itself, and so on without end.
    private const int MostNesting = 8;

    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly Type[] Plain =
    [
        typeof(decimal), typeof(DateTime), typeof(DateTimeOffset), typeof(DateOnly), typeof(TimeOnly), typeof(TimeSpan),
        typeof(Guid), typeof(MarkupString), typeof(IComponentRenderMode),
    ];

    private readonly HashSet<Type> types;

    public DeclaredTypes()
    {
        types = [];
        Array.ForEach(Plain, Add);
    }

    private DeclaredTypes(DeclaredTypes other) => types = [.. other.types];

    public DeclaredTypes Copy() => new(this);

    public bool Admits(Type type)
    {
        lock (types)
        {
            if (IsContainer(type) || types.Contains(type) || (type.IsGenericType && types.Contains(type.GetGenericTypeDefinition())))
            {
                return true;
            }

            var isSubtype = TypeHierarchy.Lineage(type.BaseType).Concat(type.GetInterfaces()).Any(IsDeclaredBase);
            if (isSubtype)
            {
                Add(type);
            }

            return isSubtype;
        }
    }

    /// <summary>Declares a type, and those that its values are made of.</summary>
    public void Add(Type type)
    {
        lock (types)
        {
            var waiting = new Stack<Type>([type]);
            while (waiting.TryPop(out var next))
            {
                if (!next.IsGenericParameter && Nesting(next) <= MostNesting && types.Add(next))
                {
                    Assemblies.Readable(() => Parts(next)).ForEach(waiting.Push);
                }
            }
        }
    }

    public void AddParametersOf(Type component) => Assemblies.Readable(() => ParameterTypes(component)).ForEach(Add);

    /// <summary>
    /// Declares a component's parameters with the type arguments that the test has chosen.
    /// A cascading value declares nothing, since it takes any type.
    /// </summary>
    public void AddMounted(Type component)
    {
        if (component.IsAssignableTo(typeof(IComponent)) && TypeHierarchy.FindGeneric(component, typeof(CascadingValue<>)) is null)
        {
            AddParametersOf(component);
        }
    }

    private static IEnumerable<Type> ParameterTypes(Type component) => TypeHierarchy.Lineage(component)
        .SelectMany(level => level.GetProperties(Own))
        .Where(property => property.IsDefined(typeof(ParameterAttribute)) || property.IsDefined(typeof(CascadingParameterAttribute)))
        .Select(property => property.PropertyType);

    /// <summary>Arrays, collections and tuples only hold values, each of which is checked as it is read.</summary>
    private static bool IsContainer(Type type) => type.IsArray || (TypeNames.IsFrameworks(type) && (IsCollection(type) || IsTuple(type)));

    private static bool IsCollection(Type type) =>
        $"{type.Namespace}.".StartsWith("System.Collections.", StringComparison.Ordinal)
        && (type.IsValueType || type.IsAssignableTo(typeof(IEnumerable)));

    private static bool IsTuple(Type type) => type.Namespace == "System" && type.IsAssignableTo(typeof(ITuple));

    private static int Nesting(Type type)
    {
        var inner = type.HasElementType ? [type.GetElementType()!] : type.GenericTypeArguments;
        return 1 + inner.Select(Nesting).DefaultIfEmpty().Max();
    }

    private static IEnumerable<Type> Parts(Type type) => type switch
    {
        { HasElementType: true } => [type.GetElementType()!],
        { IsConstructedGenericType: true, ContainsGenericParameters: true } =>
            [type.GetGenericTypeDefinition(), .. type.GenericTypeArguments],
        _ when type.IsSubclassOf(typeof(MulticastDelegate)) => [type.GetMethod("Invoke")!.ReturnType, .. type.GenericTypeArguments],
        _ when CrossesAsFields(type) => [.. type.GenericTypeArguments, .. Crossing.Fields(type).Select(each => each.Field.FieldType)],
        _ => type.GenericTypeArguments,
    };

    private static bool CrossesAsFields(Type type) =>
        !type.IsInterface && Collections.ItemType(type) is null && Crossing.WhyNot(type, _ => false) is null;

    /// <summary>Nearly anything is an object, or an <see cref="IComparable"/>, so those declare no subtypes.</summary>
    private bool IsDeclaredBase(Type type)
    {
        var isSystems = type.Namespace is "System" or "System.Collections" or "System.Collections.Generic";
        return type.IsGenericType
            ? types.Contains(type) || (!isSystems && types.Contains(type.GetGenericTypeDefinition()))
            : types.Contains(type) && (!isSystems || type == typeof(EventArgs));
    }
}

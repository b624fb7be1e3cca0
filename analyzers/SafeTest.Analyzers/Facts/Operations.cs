using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SafeTest.Analyzers.Facts;

internal static class Operations
{
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var each = operation.Parent; each is not null; each = each.Parent)
        {
            yield return each;
        }
    }

    /// <summary>The whole body or initializer that holds the operation.</summary>
    public static IOperation Root(this IOperation operation) => operation.Ancestors().Last();

    /// <summary>The operation that takes this operation's value, after any conversions.</summary>
    public static IOperation? Consumer(this IOperation operation) =>
        operation.Ancestors().FirstOrDefault(each => each is not (IConversionOperation or IDelegateCreationOperation));

    public static IOperation WithoutConversions(this IOperation operation) =>
        operation is IConversionOperation conversion ? conversion.Operand.WithoutConversions() : operation;

    /// <summary>The method or constructor that takes the argument.</summary>
    public static IMethodSymbol? Callee(this IArgumentOperation argument) => argument.Parameter?.ContainingSymbol as IMethodSymbol;

    /// <summary>The method that the operation calls or makes a delegate of.</summary>
    public static IMethodSymbol? Method(this IOperation operation) =>
        (operation as IInvocationOperation)?.TargetMethod ?? (operation as IMethodReferenceOperation)?.Method;

    /// <summary>The methods that the operation runs: its <see cref="Method"/>, or a property's accessors.</summary>
    public static IEnumerable<IMethodSymbol> Targets(this IOperation operation)
    {
        IMethodSymbol?[] targets = operation is IPropertyReferenceOperation use ? Accessors(use) : [operation.Method()];
        return targets.OfType<IMethodSymbol>();
    }

    /// <summary>Whether the variable or member is given a value without being read.</summary>
    public static bool IsOverwritten(this IOperation operation) => operation.Parent switch
    {
        ISimpleAssignmentOperation assignment => assignment.Target == operation,
        IDeconstructionAssignmentOperation assignment => assignment.Target == operation,
        ITupleOperation tuple => tuple.IsOverwritten(),
        IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.Out,
        _ => false,
    };

    /// <summary>Whether the variable or member is both read and given a value.</summary>
    public static bool IsUpdated(this IOperation operation) => operation.Parent switch
    {
        ICompoundAssignmentOperation assignment => assignment.Target == operation,
        ICoalesceAssignmentOperation assignment => assignment.Target == operation,
        IEventAssignmentOperation subscription => subscription.EventReference == operation,
        IIncrementOrDecrementOperation => true,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref } argument => !IsAtomicRead(argument.Callee()),
        _ => false,
    };

    /// <summary>
    /// The static field, event or auto-property that the operation names.
    /// A property with code does not count, since it may keep a value for each test.
    /// </summary>
    public static ISymbol? StaticStorage(this IOperation operation) => operation switch
    {
        IFieldReferenceOperation { Field.IsStatic: true } field => field.Field,
        IEventReferenceOperation { Event.IsStatic: true } handlers => handlers.Event,
        IPropertyReferenceOperation { Property: { IsStatic: true } property } when IsAuto(property) => property,
        _ => null,
    };

    private static IMethodSymbol?[] Accessors(IPropertyReferenceOperation use)
    {
        // Nothing runs inside nameof.
        if (use.Ancestors().Any(each => each is INameOfOperation))
        {
            return [];
        }

        var property = use.Property;
        if (use.IsOverwritten())
        {
            return [property.SetMethod];
        }

        return use.IsUpdated() ? [property.GetMethod, property.SetMethod] : [property.GetMethod];
    }

    private static bool IsAtomicRead(IMethodSymbol? method) => method is { Name: "Read", ContainingType.Name: "Interlocked" or "Volatile" };

    // In source, an auto-property has a backing field. In a compiled assembly, its getter is marked as generated.
    private static bool IsAuto(IPropertySymbol property) =>
        property.ContainingType.GetMembers().OfType<IFieldSymbol>().Any(field => field.AssociatedSymbol.IsSame(property))
        || property.GetMethod?.Has("System.Runtime.CompilerServices", "CompilerGeneratedAttribute") == true;
}

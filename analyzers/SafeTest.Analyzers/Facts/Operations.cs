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

    /// <summary>The operation that takes this one's value, after any conversions.</summary>
    public static IOperation? Consumer(this IOperation operation) =>
        operation.Ancestors().FirstOrDefault(each => each is not (IConversionOperation or IDelegateCreationOperation));

    public static IOperation WithoutConversions(this IOperation operation) =>
        operation is IConversionOperation conversion ? conversion.Operand.WithoutConversions() : operation;

    /// <summary>The method or constructor that takes the argument.</summary>
    public static IMethodSymbol? Callee(this IArgumentOperation argument) => argument.Parameter?.ContainingSymbol as IMethodSymbol;

    /// <summary>The method that the operation calls or makes a delegate of.</summary>
    public static IMethodSymbol? Method(this IOperation operation) =>
        (operation as IInvocationOperation)?.TargetMethod ?? (operation as IMethodReferenceOperation)?.Method;

    /// <summary>Like <see cref="Method"/>, and for a property the accessors that run. Nothing runs inside <c>nameof</c>.</summary>
    public static IEnumerable<IMethodSymbol> Targets(this IOperation operation)
    {
        IMethodSymbol?[] targets = operation switch
        {
            IPropertyReferenceOperation when operation.Ancestors().Any(each => each is INameOfOperation) => [],
            IPropertyReferenceOperation { Property: var property } when operation.IsOverwritten() => [property.SetMethod],
            IPropertyReferenceOperation { Property: var property } => [property.GetMethod, operation.IsUpdated() ? property.SetMethod : null],
            _ => [operation.Method()],
        };
        return targets.OfType<IMethodSymbol>();
    }

    /// <summary>Whether it is given a value without being read.</summary>
    public static bool IsOverwritten(this IOperation operation) => operation.Parent switch
    {
        IAssignmentOperation assignment and (ISimpleAssignmentOperation or IDeconstructionAssignmentOperation) => assignment.Target == operation,
        ITupleOperation tuple => tuple.IsOverwritten(),
        IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.Out,
        _ => false,
    };

    /// <summary>Whether it is both read and given a value.</summary>
    public static bool IsUpdated(this IOperation operation) => operation.Parent switch
    {
        IAssignmentOperation assignment and (ICompoundAssignmentOperation or ICoalesceAssignmentOperation) => assignment.Target == operation,
        IEventAssignmentOperation subscription => subscription.EventReference == operation,
        IIncrementOrDecrementOperation => true,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref } argument => argument.Callee() is not { Name: "Read", ContainingType.Name: "Interlocked" or "Volatile" },
        _ => false,
    };

    /// <summary>The static field, event or auto-property that the operation names. A property with code may well keep its value per test.</summary>
    public static ISymbol? StaticStorage(this IOperation operation) => operation switch
    {
        IFieldReferenceOperation { Field.IsStatic: true } field => field.Field,
        IEventReferenceOperation { Event.IsStatic: true } handlers => handlers.Event,
        IPropertyReferenceOperation { Property: { IsStatic: true } property } when IsAuto(property) => property,
        _ => null,
    };

    // Source shows the backing field, and a compiled assembly the compiler's mark on the accessor.
    private static bool IsAuto(IPropertySymbol property) =>
        property.ContainingType.GetMembers().OfType<IFieldSymbol>().Any(field => field.AssociatedSymbol.IsSame(property))
        || property.GetMethod?.Has("System.Runtime.CompilerServices", "CompilerGeneratedAttribute") == true;
}

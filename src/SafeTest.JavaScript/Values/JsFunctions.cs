using System.Diagnostics;
using System.Reflection;
using SafeTest.Core.Values;
using SafeTest.Reflection;

namespace SafeTest.JavaScript.Values;

/// <summary>Translates between delegates and functions.</summary>
[StackTraceHidden]
internal static class JsFunctions
{
    /// <summary>A delegate itself, or a spy's. Null for any other value.</summary>
    public static Delegate? AsDelegate(object value)
    {
        var type = value.GetType();
        return value switch
        {
            Delegate function => function,
            Spy spy => (Action)spy,
            _ when ValueTypes.IsMadeFrom(type, typeof(Spy<>)) =>
                Delegate.CreateDelegate(typeof(Action<>).MakeGenericType(type.GenericTypeArguments), value, nameof(Spy.Invoke)),
            _ => null,
        };
    }

    public static MethodInfo SignatureOf(Type delegateType) => delegateType.GetMethod(nameof(Action.Invoke))!;

    public static Delegate ToDelegate(JsValue function, Type type, string subject) => Delegates.Create(type, arguments =>
    {
        var result = Call(function, [.. arguments.Select(JsValue.From)]);
        return ToDotNet.Convert(result, SignatureOf(type).ReturnType, $"{subject} has a result that");
    });

    public static JsValue Call(JsValue function, IReadOnlyList<JsValue> arguments) => function.Content switch
    {
        PageFunction inPage => inPage(arguments),
        Delegate own => JsValue.From(Run(own, arguments, "a callback")),
        _ => throw new BoundaryException($"The value is {JsText.Line(function)}, which is no function. Check its Kind first."),
    };

    /// <summary>Calls a delegate as JavaScript would: missing arguments are <c>undefined</c>, and extra ones are dropped.</summary>
    public static object? Run(Delegate function, IReadOnlyList<JsValue> arguments, string name)
    {
        var signature = SignatureOf(function.GetType());
        var converted = signature.GetParameters().Select((parameter, index) => ToDotNet.Convert(
            arguments.ElementAtOrDefault(index) ?? JsValue.Undefined, parameter.ParameterType, $"Argument {index + 1} of {name}"));
        var result = signature.Invoke(function, BindingFlags.DoNotWrapExceptions, null, [.. converted], null);
        return signature.ReturnType == typeof(void) ? JsValue.Undefined : result;
    }
}

using System.Collections;
using System.Dynamic;
using System.Linq.Expressions;
using SafeTest.JavaScript.Values;

namespace SafeTest.JavaScript;

public sealed partial class JsValue : DynamicObject
{
    /// <summary>A string, or JavaScript's <c>null</c>.</summary>
    public static implicit operator JsValue(string? text) => text is null ? Null : new(JsKind.String, text);

    /// <summary>A number.</summary>
    public static implicit operator JsValue(double number) => new(JsKind.Number, number);

    /// <summary>A boolean.</summary>
    public static implicit operator JsValue(bool flag) => new(JsKind.Boolean, flag);

    /// <summary>Reads a string. <c>null</c> and <c>undefined</c> give null.</summary>
    public static explicit operator string?(JsValue? value) => value?.As<string?>();

    /// <summary>Reads a number.</summary>
    public static explicit operator double(JsValue? value) => (value ?? Null).As<double>();

    /// <summary>Reads a whole number.</summary>
    public static explicit operator int(JsValue? value) => (value ?? Null).As<int>();

    /// <summary>Reads a boolean.</summary>
    public static explicit operator bool(JsValue? value) => (value ?? Null).As<bool>();

    /// <inheritdoc/>
    public override IEnumerable<string> GetDynamicMemberNames() => Kind is JsKind.Object or JsKind.Error ? Fields.Keys : [];

    /// <inheritdoc/>
    public override bool TryGetMember(GetMemberBinder binder, out object? result)
    {
        ArgumentNullException.ThrowIfNull(binder);
        result = ToDotNet.Loose(Kind == JsKind.Array && binder.Name == "length" ? Items.Count : this[binder.Name]);
        return true;
    }

    /// <inheritdoc/>
    public override bool TryInvoke(InvokeBinder binder, object?[]? args, out object? result)
    {
        result = ToDotNet.Loose(Invoke(args ?? []));
        return true;
    }

    /// <inheritdoc/>
    public override bool TryConvert(ConvertBinder binder, out object? result)
    {
        ArgumentNullException.ThrowIfNull(binder);

        // A foreach over a dynamic value asks for this type.
        result = binder.Type == typeof(IEnumerable) ? Items : ToDotNet.Convert(this, binder.Type, "The value");
        return true;
    }

    /// <inheritdoc/>
    public override bool TryBinaryOperation(BinaryOperationBinder binder, object? arg, out object? result)
    {
        ArgumentNullException.ThrowIfNull(binder);
        result = binder.Operation switch
        {
            ExpressionType.Equal => Equals(arg),
            ExpressionType.NotEqual => !Equals(arg),
            _ => null,
        };
        return result is not null;
    }

    /// <inheritdoc/>
    public override bool TryUnaryOperation(UnaryOperationBinder binder, out object? result)
    {
        ArgumentNullException.ThrowIfNull(binder);
        result = binder.Operation switch
        {
            ExpressionType.IsTrue => As<bool>(),
            ExpressionType.IsFalse or ExpressionType.Not => !As<bool>(),
            _ => null,
        };
        return result is not null;
    }
}

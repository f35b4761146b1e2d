package org.rdsim.runtime.internal.greens;

/** A complex register. Operations work in place, so that a draw allocates nothing. */
final class Complex {
    double re;
    double im;

    Complex set(double real, double imaginary) {
        re = real;
        im = imaginary;
        return this;
    }

    Complex set(Complex other) {
        return set(other.re, other.im);
    }

    Complex add(double real, double imaginary) {
        return set(re + real, im + imaginary);
    }

    Complex scale(double factor) {
        return set(re * factor, im * factor);
    }

    Complex times(double real, double imaginary) {
        return set(re * real - im * imaginary, re * imaginary + im * real);
    }

    Complex times(Complex other) {
        return times(other.re, other.im);
    }

    Complex over(double real, double imaginary) {
        double inverse = 1 / (real * real + imaginary * imaginary);
        return times(real * inverse, -imaginary * inverse);
    }

    Complex over(Complex other) {
        return over(other.re, other.im);
    }

    double abs() {
        return Math.sqrt(re * re + im * im);
    }

    Complex exp() {
        double size = Math.exp(re);
        return set(size * Trig.cos(im), size * Trig.sin(im));
    }

    /** The root whose real part is not negative. */
    Complex sqrt() {
        double larger = Math.sqrt(0.5 * (abs() + Math.abs(re)));
        double smaller = 0.5 * im / larger;
        return re >= 0 ? set(larger, smaller) : set(Math.abs(smaller), Math.copySign(larger, im));
    }
}
